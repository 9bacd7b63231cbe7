#include "base/errors.h"
#include "support/parsers.h"
/// libFuzzer's entry. The build makes one program for each parser, and NEARSCAN_PARSER names it.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) { // NOLINT(*-identifier-naming)
    try {
        nearscan::parsers().at(NEARSCAN_PARSER)(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const nearscan::Error&) {
        return 0;
    }
    return 0;
}
