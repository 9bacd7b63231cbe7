#pragma once

namespace nearscan {

enum class Theme { System, Light, Dark };

/// The one that was chosen last.
Theme savedTheme();
/// For the whole program, and remembered.
void applyTheme(Theme theme);

} // namespace nearscan
