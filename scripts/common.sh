# Shared by the scripts beside it: finding FreeCAD and installing Debian packages.

project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

die() {
  echo "HoleStandards: $*" >&2
  exit 1
}

# Sets the arrays freecad_gui and freecad_console. FREECAD may name either program, or an AppImage.
find_freecad() {
  local program="" name
  if [[ -n ${FREECAD:-} ]]; then
    program=$(command -v "$FREECAD") || die "FREECAD is '$FREECAD', which is not a program."
  else
    for name in freecad FreeCAD freecadcmd FreeCADCmd /Applications/FreeCAD.app/Contents/MacOS/FreeCAD; do
      program=$(command -v "$name") && break
    done
    [[ -n $program ]] || return 1
  fi
  case $program in
    *[cC]md)
      freecad_console=("$program")
      freecad_gui=("${program%???}")
      ;;
    *)
      freecad_gui=("$program")
      freecad_console=("$program" --console)
      for name in "${program}cmd" "${program}Cmd"; do
        if [[ -x $name ]]; then freecad_console=("$name"); fi
      done
      ;;
  esac
}

as_root() { if ((EUID == 0)); then "$@"; else sudo "$@"; fi; }

# Installs those of the named packages that are missing, and says so first.
apt_install() {
  local missing=() package
  command -v apt-get >/dev/null || die "Please install these, then run this again: $*"
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "HoleStandards: installing with apt-get: ${missing[*]}" >&2
  as_root apt-get update -qq >&2 || true
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# FreeCAD writes PDF only from its window, so Linux also needs a virtual screen to put that on.
need_freecad_with_screen() {
  if ! find_freecad; then
    echo "HoleStandards: FreeCAD is not installed, so it will be installed now." >&2
    apt_install_freecad
    find_freecad || die "FreeCAD could not be installed. Install it yourself, or name its program in FREECAD."
  fi
  command -v apt-get >/dev/null || return 0
  local packages=(xvfb xauth libgl1-mesa-dri fonts-dejavu-core)
  if command -v xvfb-run >/dev/null || [[ -z ${DISPLAY:-} ]]; then apt_install "${packages[@]}"; fi
  if [[ ${freecad_gui[0]} == /usr/bin/* ]]; then apt_install python3-numpy; fi
}

# Some Ubuntu releases offer no FreeCAD, or one too old; there it comes from the FreeCAD maintainers' archive.
apt_install_freecad() {
  command -v apt-get >/dev/null || return 0
  as_root apt-get update -qq >&2 || true
  local offered
  offered=$(LC_ALL=C apt-cache policy freecad | sed -n 's/ *Candidate: \([0-9]*:\)\?\([0-9]\)/\2/p')
  if ! dpkg --compare-versions "${offered:-0}" ge 0.20; then
    grep -qi ubuntu /etc/os-release || die "apt offers no FreeCAD 0.20 or later. Install one and name it in FREECAD."
    echo "HoleStandards: apt offers no FreeCAD 0.20 or later; adding ppa:freecad-maintainers/freecad-stable." >&2
    apt_install software-properties-common gpg-agent
    as_root add-apt-repository -y ppa:freecad-maintainers/freecad-stable >&2
  fi
  apt_install freecad
}
