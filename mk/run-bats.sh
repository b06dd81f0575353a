#!/bin/sh
# run-bats.sh FOLDER [JOBS]: runs its files, so many at once, and closes with a count of the results.
set -u
export BATS_TEST_TIMEOUT=300
log=$(mktemp)
trap 'rm -f "$log"' EXIT
# A file's results are printed whole, so that those of two do not mix.
# shellcheck disable=SC2016
one_file='results=$(bats --tap "$0" 2>&1 || echo "# bats failed"); printf "# %s\n%s\n" "$0" "$results"'
{ printf '%s\0' "$1"/*.bats | xargs -0 -n 1 -P "${2:-1}" sh -c "$one_file" || echo "# bats failed"; } | tee "$log"
skipped=$(grep -c '^ok .* # skip' "$log")
echo "$(($(grep -c '^ok ' "$log") - skipped)) passed, $(grep -c '^not ok ' "$log") failed, $skipped skipped"
! grep -q '^# bats failed' "$log"
