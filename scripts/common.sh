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
    for name in freecad FreeCAD freecadcmd FreeCADCmd org.freecad.FreeCAD \
      /Applications/FreeCAD.app/Contents/MacOS/FreeCAD; do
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

# Installs those of the named packages that are missing, and says so first.
apt_install() {
  local missing=() package as_root=()
  command -v apt-get >/dev/null || die "Please install these, then run this again: $*"
  for package; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "HoleStandards: installing with apt-get: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}
