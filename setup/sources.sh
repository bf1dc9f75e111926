# shellcheck shell=bash
# Pinned source packages, unpacked under build/sources, where cmake/Dependencies.cmake looks for them.
# On other systems CMake fetches the same versions from their upstream tags.

# name -> suite, source package, archive, SHA-256
declare -A SOURCES=(
  [highway]="trixie highway highway_1.2.0.orig.tar.gz 7e0be78b8318e8bdbf6fa545d2ecb4c90f947df03f7aadc42c1967f019e63343"
  [catch2]="trixie catch2 catch2_3.7.1.orig.tar.gz c991b247a1a0d7bb9c39aa35faf0fe9e19764213f28ffba3109388e62ee0269c"
  [imgui]="trixie imgui imgui_1.90.1+ds.orig.tar.xz ecce377df0f90b292f15dcbd83d438bddc162b2388c881132bde18c787572a1c"
  [sdl2]="bookworm libsdl2 libsdl2_2.26.5+dfsg.orig.tar.gz b3f2c822151804125d08db94c65852f711c2e5df2145a59da120748dc32eb9c3"
)

# The machine's own Debian mirror, read from its configuration, so it needs no package lists.
debian_mirror() {
  # shellcheck disable=SC2016
  apt-get indextargets --no-release-info --format '$(REPO_URI)' 'Release: bookworm' 'Component: main' | sed -n 1p
}

# Runs apt-get on a private source list; the system's apt set-up is left alone.
private_apt() {
  local state=$1
  shift
  apt-get -qq -o "Dir::Etc::SourceList=$state/sources.list" -o "Dir::Etc::SourceParts=$state/none" \
    -o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state/cache" -o "APT::Sandbox::User=$(id -un)" "$@"
}

fetch_source() {
  local name=$1 scratch=$2 suite package archive checksum mirror
  read -r suite package archive checksum <<<"${SOURCES[$name]}"
  local state=$scratch/$suite
  say "fetching source package $archive"
  if [[ ! -d $state ]]; then
    mirror=$(debian_mirror)
    [[ $mirror ]] || fail "apt has no source for Debian 12's main component"
    mkdir -p "$state"/{none,lists/partial,cache}
    echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" >"$state/sources.list"
    private_apt "$state" update
  fi
  (cd "$state" && private_apt "$state" source --download-only --only-source "$package" >/dev/null)
  (cd "$state" && sha256sum --check --quiet <<<"$checksum  $archive") || fail "$archive is not the pinned version"
  rm -rf "build/sources/$name" "build/sources/$name.partial"
  mkdir -p "build/sources/$name.partial"
  tar -xf "$state/$archive" -C "build/sources/$name.partial" --strip-components=1 --no-same-owner
  echo "$checksum" >"build/sources/$name.partial/.checksum"
  mv "build/sources/$name.partial" "build/sources/$name"
}

set_up_sources() {
  is_debian_12 || return 0
  local name scratch=
  for name; do
    grep -qsx "${SOURCES[$name]##* }" "build/sources/$name/.checksum" && continue
    [[ $scratch ]] || scratch=$(mktemp -d)
    fetch_source "$name" "$scratch"
  done
  [[ -z $scratch ]] || rm -rf "$scratch"
}
