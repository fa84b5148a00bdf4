#!/bin/sh
# Run `make test` on the other Debian, in a chroot: QGIS 3.40 on Debian 13 (trixie), or 3.22 on Debian 12 (bookworm).
# Usage: test-in-chroot.sh SUITE FOLDER [arguments of make]. The folder is kept, so the next run starts at once.
set -eu
[ "$(id -u)" = 0 ] || exec sudo --preserve-env=ZSSIM_DATA sh "$0" "$@"
suite=$1
root=$(realpath -m "$2")
shift 2
data=${ZSSIM_DATA:-../shared/data}

if [ ! -f "$root/ready" ]; then
  echo "Installing Debian $suite into $root with debootstrap: about 2 GB with QGIS."
  command -v debootstrap >/dev/null || { apt-get update -qq; apt-get install -y -qq debootstrap; }
  mkdir -p "$root"
  debootstrap --variant=minbase --include=make,git,ca-certificates "$suite" "$root" >/dev/null
  touch "$root/ready"
fi
# Inside, names and certificates work as they do outside.
mkdir -p "$root/src/checkout" "$root/src/shared/data"
cp /etc/resolv.conf /etc/hosts "$root/etc/"
cp /etc/ssl/certs/ca-certificates.crt "$root/src/certificates.crt"

# The files as they are now, committed or not. The virtual environment of the last run stays.
find "$root/src/checkout" -mindepth 1 -maxdepth 1 ! -name .venv -exec rm -rf {} +
git -c safe.directory="$PWD" ls-files -z --cached --others --exclude-standard |
  tar --null --ignore-failed-read -T - -cf - | tar -C "$root/src/checkout" --no-same-owner -xf -
[ ! -d "$data" ] || cp -ruL "$data/." "$root/src/shared/data"

# The mounts belong to this one command, and end with it.
# shellcheck disable=SC2016
exec unshare --mount sh -c '
  root=$1; shift
  mount -t proc proc "$root/proc" && mount --rbind /dev "$root/dev" &&
  exec env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin PIP_CERT=/src/certificates.crt \
    chroot "$root" sh -c "cd /src/checkout && git init -q && git add -A && exec make \"\$@\"" make "$@"
' chroot "$root" "$@"
