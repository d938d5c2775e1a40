#!/bin/sh
# Rechecks every theorem in this folder with Coq and its Interval library, and prints a count.
# Exit status: 0 if all check, 1 if some do not, 2 if Coq cannot run.
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd) || exit 2
work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT
trap 'exit 2' INT TERM
cd "$work" || exit 2

coq() {
  if command -v coqc >/dev/null 2>&1; then coqc -q "$1"; else rocq compile -q "$1"; fi >log 2>&1
}

echo 'From Interval Require Import Tactic.' >Probe.v
if ! coq Probe.v; then
  echo "This needs Coq and its Interval library (Debian: apt-get install coq libcoq-interval)." >&2
  exit 2
fi

total=0
checked=0
for file in "$here"/*.v; do
  [ -f "$file" ] || continue
  total=$((total + 1))
  cp "$file" Claim.v
  if coq Claim.v; then
    checked=$((checked + 1))
    echo "checked      ${file##*/}"
  else
    echo "NOT CHECKED  ${file##*/}"
    tail -n 4 log | sed 's/^/    /'
  fi
done

skipped=$(grep -c . "$here/not-exported.txt")
sed 's/^/not exported /' "$here/not-exported.txt"
echo "$checked of $total theorems checked by Coq; $skipped proved claims not exported"
[ "$checked" -eq "$total" ]
