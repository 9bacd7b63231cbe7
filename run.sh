#!/usr/bin/env bash
# Installs what is missing on Debian 12, builds NearScan, and runs it. See usage().
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)

build_packages=(
    build-essential ccache cmake lld ninja-build pkg-config
    qt6-base-dev qt6-charts-dev qt6-qpa-plugins qt6-serialport-dev qt6-svg-dev libqt6sql6-sqlite
    libgl-dev libqt6opengl6-dev qt6-l10n-tools qt6-tools-dev qt6-translations-l10n
    libeigen3-dev libfftw3-dev liblxi-dev libmatio-dev libopenblas-dev libqcustomplot-dev libzip-dev
    fonts-dejavu-core fonts-droid-fallback
)
test_packages=(libbenchmark-dev poppler-utils python3-pandas python3-scikit-rf python3-scipy)
lint_packages=(clang-format-22 clang-tidy-22 flake8 git jq mypy)

usage() {
    cat <<'END'
./run.sh [FILE]          build, and open the window; with no display, run the demo
./run.sh build           only build
./run.sh test            build, and run every test
./run.sh package         build a .deb, into build/
./run.sh bench           print the figures of accuracy and speed
./run.sh lint            check the format and the translations, and run the linters
./run.sh sanitize        run every test under AddressSanitizer and UndefinedBehaviorSanitizer
./run.sh fuzz [SECONDS]  run libFuzzer on each parser, for three minutes by default
./run.sh screenshots     renew the pictures of the manual
END
}

install_missing() {
    if ! command -v apt-get >/dev/null; then
        echo "This system has no apt-get. Going on as if it had the equivalents of: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# With the tests (ON) or without (OFF), then the targets.
build() {
    local tests=$1
    shift
    (cd "$root" && cmake --preset default -DNEARSCAN_TESTS="$tests" --log-level=WARNING >/dev/null &&
        cmake --build build --parallel "$(nproc)" --target "$@") >&2
}

case ${1:-} in
build)
    install_missing "${build_packages[@]}"
    build OFF nearscan
    ;;
test)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    build ON all
    ctest --test-dir "$root/build" --output-on-failure --parallel "$(nproc)" "${@:2}"
    ;;
bench)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    build ON all
    ctest --test-dir "$root/build" --verbose --parallel "$(nproc)" \
        --tests-regex '^(adaptive|calibration|fields|immunity|prediction|sources|thresholds|uncertainty)_test' |
        sed -n 's/.* figure: //p; /FAIL!/p' | sort || true
    "$root/build/nearscan_benchmark" "${@:2}"
    ;;
package)
    install_missing "${build_packages[@]}" dpkg-dev file
    build OFF package
    ls "$root"/build/*.deb
    ;;
sanitize)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    cd "$root"
    cmake --preset sanitize --log-level=WARNING >/dev/null
    cmake --build --preset sanitize --parallel "$(nproc)"
    ctest --preset sanitize --parallel "$(nproc)" "${@:2}"
    ;;
fuzz)
    install_missing "${build_packages[@]}" clang-22 libclang-rt-22-dev
    cd "$root"
    cmake --preset fuzz --log-level=WARNING >/dev/null
    cmake --build --preset fuzz --parallel "$(nproc)"
    for seeds in tests/data/fuzz/*; do
        parser=$(basename "$seeds")
        mkdir -p "build-fuzz/corpus/$parser"
        "build-fuzz/fuzz_$parser" -max_total_time="${2:-180}" -timeout=20 -artifact_prefix="$seeds/" \
            "build-fuzz/corpus/$parser" "$seeds"
    done
    ;;
screenshots)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    build ON all
    mkdir -p "$root/build/screens"
    NEARSCAN_SCREENSHOTS=$root/build/screens ctest --test-dir "$root/build" --output-on-failure \
        --tests-regex '^(analysis|viewer|window|wizards)_test'
    grep -ohP 'images/\K[\w-]+\.png' "$root"/README.md "$root"/docs/*.md | sort -u |
        xargs -I '{}' cp "$root/build/screens/{}" "$root/docs/images/"
    ;;
lint)
    install_missing "${build_packages[@]}" "${test_packages[@]}" "${lint_packages[@]}"
    build ON all
    "$root/.ci/lint"
    ;;
-h | --help | help)
    usage
    ;;
*)
    if (($# > 0)) && [[ ! -e $1 ]]; then
        usage >&2
        exit 2
    fi
    install_missing "${build_packages[@]}"
    build OFF nearscan
    if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        exec "$root/build/nearscan" "$@"
    fi
    echo "There is no display, so the demo runs in place of the window." >&2
    exec "$root/build/nearscan" demo --out "$root/build/demo"
    ;;
esac
