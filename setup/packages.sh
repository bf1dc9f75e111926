# shellcheck shell=bash
# System packages: installed on Debian 12, and only named elsewhere.

declare -A PACKAGES=(
  [engine]="ca-certificates cmake g++ git libcli11-dev libeigen3-dev libfmt-dev libstb-dev ninja-build nlohmann-json3-dev xz-utils"
  [workflow]="emscripten fonts-dejavu-core node-acorn python3-venv"
  [test]="chromium clang-format clang-tidy dpkg-dev file libsdl2-dev poppler-utils qemu-user shellcheck xauth xvfb"
  [bench]="chromium libembree-dev libopencv-imgproc-dev time"
  [slurm]="munge slurm-client slurmctld slurmd"
  [fuzz]="clang libclang-rt-14-dev"
)

declare -A PROGRAMS=(
  [engine]="c++ cmake git ninja"
  [workflow]="emcmake node python3"
  [test]="chromium clang-format clang-tidy shellcheck"
  [bench]="chromium"
  [slurm]="munged sbatch slurmctld slurmd"
  [fuzz]="clang++"
)

is_debian_12() {
  grep -qsx 'ID=debian' /etc/os-release && grep -qsx 'VERSION_ID="12"' /etc/os-release
}

as_root() {
  if ((EUID == 0)); then
    "$@"
  elif command -v sudo >/dev/null; then
    sudo "$@"
  else
    fail "this needs root, and sudo is not installed. As root, run: $*"
  fi
}

install_packages() {
  local group package missing=()
  for group; do
    for package in ${PACKAGES[$group]}; do
      [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
  done
  ((${#missing[@]})) || return 0
  say "installing Debian packages: ${missing[*]}"
  # An unrelated source that cannot be reached must not stop the installation.
  as_root apt-get update -qq || say "some package lists could not be updated"
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y -o Dpkg::Use-Pty=0 --no-install-recommends "${missing[@]}" >/dev/null
}

require_programs() {
  local group program missing=() packages=()
  for group; do
    for program in ${PROGRAMS[$group]}; do
      command -v "$program" >/dev/null || missing+=("$program")
    done
    packages+=("${PACKAGES[$group]}")
  done
  ((${#missing[@]} == 0)) ||
    fail "missing programs: ${missing[*]}. Set-up is automatic on Debian 12 only. Install your system's equivalents of: ${packages[*]}"
}

set_up_packages() {
  if is_debian_12; then install_packages "$@"; else require_programs "$@"; fi
}
