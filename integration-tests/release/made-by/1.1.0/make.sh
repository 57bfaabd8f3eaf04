#!/bin/sh
# How the folder 1.1.0 was made. The tests never run this: its files must stay as that release wrote them.
# Usage: make.sh RELEASED_CHECKOUT /tmp/study, after `mvn verify` in that checkout.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
checkout=$(cd "$1" && pwd -P)
release=$checkout/launcher/target/sonde
mkdir "$2" && cd "$2"
folder=$(pwd -P)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_STATE_HOME="$scratch" XDG_CACHE_HOME="$scratch" PYTHONDONTWRITEBYTECODE=1
sonde() { "$release/bin/sonde" "$@"; }
cp -R "$checkout/examples" "$here/../../1.1.0/"*.txt "$here/../../1.1.0/inputs" "$here/../../1.1.0/calls.py" .

# The API, and plug-ins. Each has a folder, since an installed predictor or control format takes part unasked.
cp "$release/bundles/sonde.api.jar" .
path=$(printf '%s:' "$PWD/sonde.api.jar" "$release"/api/*.jar)
plug_in() {
    mkdir -p "plugins/$1" "$scratch/$1"
    javac --release 17 -nowarn -cp "$path" -d "$scratch/$1" $(find "$2" -name '*.java')
    printf '%s\n' "Bundle-SymbolicName: $1" '-privatepackage: org.example.*' '-noextraheaders: true' >"$scratch/$1.bnd"
    echo "-classpath: $(echo "$scratch/$1:${path%:}" | tr : ,)" >>"$scratch/$1.bnd"
    java -jar "$checkout/integration-tests/target/biz.aQute.bnd.jar" buildx --output "$PWD/plugins/$1/$1.jar" "$scratch/$1.bnd"
}
plug_in kinds "$here/kinds"
plug_in control "$here/control"
plug_in analogs examples/plug-ins/analogs
plug_in gpx examples/plug-ins/bnd-workspace
plug_in river examples/plug-ins/river

# A store of the model `pest`, in which one run fails.
sonde sample inputs/pest/study.toml --ensemble pest-store

set -f
grep -hv '^#' commands.txt examples.txt | grep . | while read -r name arguments; do
    sonde $arguments --results "results/$name" --out "$scratch/out/$name" </dev/null
done
set +f
PYTHONPATH=$checkout/launcher/python python3 calls.py >calls.json

# The report is for people, and Sonde never reads the folders of failed runs.
rm -rf examples evaluated leaks results/*/report.html
find . -name sonde-runs -prune -exec rm -r {} +
# The tests put their own folder in place of this mark.
grep -rIlF -e "$folder" -e "$scratch" . | xargs sed -i -e "/sonde.log/!s#$folder#@FOLDER@#g" -e "s#$scratch#@FOLDER@#g"
