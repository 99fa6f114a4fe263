# Sourced by `run`: finds or installs what builds and runs code for the other processors.

source ../toolchains.sh

arm=thumbv7em-none-eabihf
arm64=aarch64-unknown-linux-gnu
wasm=wasm32-unknown-unknown
# The oldest compiler that builds `simd`.
simd_rust=1.89

has_target() {
    [[ -d $(rustc --print target-libdir --target "$arm") ]]
}

debian_rust_will_do() {
    local needed=$simd_rust found
    found=$(/usr/bin/rustc --version 2>/dev/null | cut -d' ' -f2) &&
        printf '%s\n' "$needed" "$found" | sort --version-sort --check=quiet &&
        [[ -x /usr/bin/cargo && -d $(/usr/bin/rustc --print sysroot)/lib/rustlib/src/rust/library ]]
}

# Sets `arm_cargo`, `arm_link` and `other_cargo`.
prepare_targets() {
    local missing=()
    command -v qemu-aarch64 >/dev/null || missing+=(qemu-user)
    command -v aarch64-linux-gnu-gcc >/dev/null || missing+=(gcc-aarch64-linux-gnu libc6-dev-arm64-cross)
    command -v node >/dev/null || missing+=(nodejs)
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
    use_rust "$simd_rust" "$arm64" "$wasm"
}
