#pragma once

#include "pch_core.h"

#include <QtTest>
#include <QtWidgets>
