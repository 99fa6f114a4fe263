# Sourced by `run`: finds or installs what builds and runs code for the Cortex-M4F.

arm=thumbv7em-none-eabihf

apt_install() {
    local as_root=()
    ((EUID == 0)) || as_root=(sudo)
    # Old lists offer a compiler that is too old. One unreachable source need not stop the rest.
    "${as_root[@]}" apt-get update -qq || true
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes \
        --no-install-recommends -o DPkg::Lock::Timeout=120 "$@" >/dev/null
}

has_target() {
    [[ -d $(rustc --print target-libdir --target "$arm") ]]
}

debian_rust_will_do() {
    local needed found
    needed=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' ../../Cargo.toml)
    found=$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2) &&
        printf '%s\n' "$needed" "$found" | sort --version-sort --check=quiet &&
        [[ -x /usr/bin/cargo && -d $(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library ]]
}

# Sets `arm_cargo` and `arm_link`.
prepare_arm() {
    local missing=()
    command -v qemu-system-arm >/dev/null || missing+=(qemu-system-arm)
    arm_link=(-C link-arg=-Tlink.x)
    if has_target || { ! debian_rust_will_do && timeout 60 rustup target add "$arm"; }; then
        arm_cargo=(cargo)
    else
        # Debian ships the source of `core`, and building it is an unstable option.
        debian_rust_will_do || missing+=(rustc-web cargo-web rust-web-src)
        command -v ld.lld >/dev/null || missing+=(lld)
        arm_cargo=(env RUSTC_BOOTSTRAP=1 RUSTC=/usr/bin/rustc /usr/bin/cargo -Zbuild-std=core)
        arm_link+=(-C linker=ld.lld)
    fi
    ((${#missing[@]} == 0)) || apt_install "${missing[@]}"
}
