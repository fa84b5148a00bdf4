#!/bin/sh
# Install the system packages that are missing, after saying which. Arguments name further packages.
set -eu
packages="qgis python3-qgis python3-gdal python3-numpy python3-scipy python3-jinja2 python3-matplotlib python3-venv $*"

if ! command -v dpkg-query >/dev/null; then
  echo "This is not Debian or Ubuntu, so nothing is installed. These packages, or their equals, are needed: $packages"
  exit 0
fi
missing=""
for package in $packages; do
  dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing="$missing $package"
done
[ -n "$missing" ] || exit 0

echo "Installing with apt:$missing"
[ "$(id -u)" = 0 ] && as_root="" || as_root="sudo"
$as_root apt-get update -qq || echo "Some package lists could not be fetched. Going on with the others."
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
