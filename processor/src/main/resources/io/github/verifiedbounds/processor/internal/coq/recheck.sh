#!/bin/sh
# Rechecks the theorems in this folder with Coq and its Interval library, and prints a count.
# Usage: [JOBS=n] sh recheck.sh [FILE.v]...
# Exit status: 0 if all check, 1 if some do not, 2 if Coq cannot run.
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd) || exit 2

# Compiles a copy of a file in a new folder, so that the report gains no files.
coq() (
  mkdir "$2" && cp "$1" "$2/Claim.v" && cd "$2" || exit 2
  if command -v coqc >/dev/null 2>&1; then coqc -q Claim.v; else rocq compile -q Claim.v; fi >log 2>&1
)

if [ "$1" = --one ]; then
  name=${3##*/}
  if grep -v '^(\*.*\*)$' "$3" | grep -qwE 'Admitted|admit|Abort|Axioms?|Parameters?|Conjecture'; then
    printf 'NOT CHECKED  %s\n    it takes something on trust\n' "$name"
  elif coq "$3" "$2/$name"; then
    echo "checked      $name"
  else
    printf 'NOT CHECKED  %s\n%s\n' "$name" "$(tail -n 4 "$2/$name/log" | sed 's/^/    /')"
  fi
  exit 0
fi

work=$(mktemp -d) || exit 2
trap 'rm -rf "$work"' EXIT
trap 'exit 2' INT TERM

echo 'From Interval Require Import Tactic.' >"$work/Probe.v"
if ! coq "$work/Probe.v" "$work/probe"; then
  echo "This needs Coq and its Interval library (Debian: apt-get install coq libcoq-interval)." >&2
  exit 2
fi

if [ $# -eq 0 ]; then
  set -- "$here"/*.v
  [ -f "$1" ] || set --
fi
: >"$work/results"
if [ $# -gt 0 ]; then
  printf '%s\0' "$@" |
    xargs -0 -n 1 -P "${JOBS:-$(getconf _NPROCESSORS_ONLN)}" sh "$here/recheck.sh" --one "$work" |
    tee "$work/results"
fi

checked=$(grep -c '^checked ' "$work/results")
skipped=$(grep -c . "$here/not-exported.txt")
sed 's/^/not exported /' "$here/not-exported.txt"
echo "$checked of $# theorems checked by Coq; $skipped proved claims not exported"
[ "$checked" -eq $# ]
