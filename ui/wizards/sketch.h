#pragma once

class QWidget;

namespace nearscan {

enum class Sketch { Injection, Wave, Turns, Box };

/// A labelled line drawing of the set-up of an analysis. Not to scale.
QWidget* makeSketch(Sketch sketch);

} // namespace nearscan
