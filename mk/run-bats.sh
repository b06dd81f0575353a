#!/bin/sh
# Runs bats, and closes with a count of the results.
set -u
export BATS_TEST_TIMEOUT=300
log=$(mktemp)
trap 'rm -f "$log"' EXIT
{ bats --tap "$@" || echo "# bats failed"; } | tee "$log"
skipped=$(grep -c '^ok .* # skip' "$log")
echo "$(($(grep -c '^ok ' "$log") - skipped)) passed, $(grep -c '^not ok ' "$log") failed, $skipped skipped"
! grep -q '^# bats failed' "$log"
