# Runs the commands of a transcript, and prints the transcript that they give now:
#   transcript.bash FILE      where a command is a line "$ lcdfont ...", followed by its output
# The dots of a drawing that encode prints are left out, since the extra font may improve.
# shellcheck shell=bash
set -o pipefail
OUT=$(mktemp -d)
trap 'rm -r "$OUT"' EXIT

bytes_of() {
    od -An -v -tx1 | tr a-f A-F | xargs
}

# json_keys KEY...: those members of each object in a list, since later releases may add others.
json_keys() {
    "${PYTHON:-python3}" -c '
import json, sys
for item in json.load(sys.stdin):
    print(json.dumps({key: item[key] for key in sys.argv[1:]}, ensure_ascii=False))' "$@"
}

# yaml_values: what a parser makes of ESPHome's output, whatever its comments and layout.
yaml_values() {
    "${PYTHON:-python3}" -c '
import sys, yaml
config = yaml.safe_load(sys.stdin)
for glyph in config.get("user_characters") or []:
    print(glyph["position"], glyph["data"])
for name, text in config.get("substitutions", {}).items():
    print(name, text)'
}

sed -n 's/^\$ //p' "$1" | while IFS= read -r command; do
    printf '$ %s\n' "$command"
    eval "$command" >"$OUT/printed" 2>/dev/null </dev/null
    status=$?
    case $command in
    *encode*--cgram*) sed 's/^\(cgram [0-7]\):.*/\1/' "$OUT/printed" ;;
    *) cat "$OUT/printed" ;;
    esac
    [ $status = 0 ] || echo "exit $status"
done
