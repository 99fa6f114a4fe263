# Sourced by the checks: finds or installs other compilers, and Debian's packages.

toolchains=${XDG_CACHE_HOME:-$HOME/.cache}/trueframe

apt_install() {
    local as_root=()
    ((EUID == 0)) || as_root=(sudo)
    # Old lists offer a compiler that is too old. One unreachable source need not stop the rest.
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes \
        --no-install-recommends -o DPkg::Lock::Timeout=120 "$@" >/dev/null
}

# Takes a version of Rust and further targets, and sets `other_cargo`. It comes from rustup, or
# where that cannot download, from conda-forge.
use_rust() {
    local version=$1 prefix=$toolchains/rust-$1 targets=("${@:2}")
    if [[ ! -e $prefix/complete ]] &&
        timeout 300 rustup toolchain install "$version" --profile minimal --no-self-update \
            "${targets[@]/#/--target=}" >/dev/null 2>&1; then
        other_cargo=(rustup run "$version" cargo)
    else
        if [[ ! -e $prefix/complete ]]; then
            command -v micromamba >/dev/null || {
                echo "Rust $version is needed: rustup could not install it, and there is no micromamba" >&2
                return 1
            }
            rm -rf "$prefix"
            micromamba create --quiet --yes --prefix "$prefix" --override-channels --channel conda-forge \
                "rust=$version" "${targets[@]/#/rust-std-}" >/dev/null
            touch "$prefix/complete"
        fi
        other_cargo=(env "RUSTC=$prefix/bin/rustc" "RUSTDOC=$prefix/bin/rustdoc" "$prefix/bin/cargo")
    fi
    [[ $("${other_cargo[@]}" --version) == "cargo $version"* ]]
}
