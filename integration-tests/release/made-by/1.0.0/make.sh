#!/bin/sh
# How the folder 1.0.0 was made. The tests never run this: its files must stay as that release wrote them.
# Usage: make.sh RELEASED_SONDE RELEASED_EXAMPLES /tmp/study, with that release's API where Maven finds it.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
release=$(cd "$1" && pwd -P)
examples=$(cd "$2" && pwd -P)
mkdir "$3" && cd "$3"
folder=$(pwd -P)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_STATE_HOME="$folder/state" XDG_CACHE_HOME="$scratch"
sonde() { "$release/bin/sonde" "$@"; }

# The API, the example plug-ins, and a search.
mkdir plugins
cp "$release/bundles/sonde.api.jar" .
cp -R "$examples/plug-ins/river" "$examples/plug-ins/worst-case" "$scratch"
mkdir -p "$scratch/one-by-one/src/main/java"
cp "$here/OneByOne.java" "$scratch/one-by-one/src/main/java"
sed s/worst-case/one-by-one/ "$scratch/worst-case/pom.xml" >"$scratch/one-by-one/pom.xml"
for name in river worst-case one-by-one; do
    mvn -B -q -f "$scratch/$name" package
    cp "$scratch/$name/target/$name.jar" plugins
done
cp "$examples/plug-ins/river/river.toml" .
sonde design river.toml --plugins plugins --criterion worst-case --set criterion.relative=true --search one-by-one \
    --samples 100 --min-distance 3 --plain --out river-result

# A study that the console keeps and has saved, its store, and its results.
cat >"$scratch/script" <<END
load $examples/darcy.toml inflow
set inflow model.nodes 4
set inflow samples 40
set inflow sensors 3
set inflow primary m_*
set inflow plain true
set inflow folds 4
set inflow random-designs 10
set inflow learning-curve 1
set inflow ensemble darcy-store
save inflow inflow.toml
END
sonde console --script "$scratch/script"
sonde design inflow.toml --out darcy-result

# A model that is a program, whose realization 3 fails.
cat >command.toml <<'END'
samples = 16
sensors = 2
noise = 0.1
plain = true

[model]
name = "command"
command = ["sh", "model.sh"]
input = "values.txt"
parameters = ["k", "s"]
observations = ["sum", "difference", "product"]

[prior]
name = "independent"
mean = 0
sd = 1

[runner]
tasks = 2
END
cat >model.sh <<'END'
test "$SONDE_REALIZATION" = 3 && { echo diverged; exit 1; }
awk '{ p[NR] = $1 } END { printf "%.6f %.6f %.6f\n", p[1] + p[2], p[1] - p[2], p[1] * p[2] }' values.txt >observations.csv
END
sonde sample command.toml --ensemble command-store
sonde design command.toml --ensemble command-store --out command-result

# The same with half of its runs in a job. One task has ended and the other still waits when Sonde is killed.
sonde sample command.toml --ensemble job-store --samples 8
cat >"$scratch/sbatch" <<'END'
#!/bin/sh
for script; do :; done
cd "$(dirname "$script")" && SLURM_ARRAY_TASK_ID=0 sh job.sh && echo 41
END
printf '#!/bin/sh\nkill -9 $PPID\n' >"$scratch/squeue"
chmod +x "$scratch/sbatch" "$scratch/squeue"
(PATH=$scratch:$PATH TMPDIR=$scratch sonde sample command.toml --ensemble job-store --runner slurm) || test $? = 137

# The folders of failed runs are the model's, and Sonde never reads them.
find . -name sonde-runs -prune -exec rm -r {} +

# The tests put their own paths in place of these marks. A failed run's reason has a checksum, so its path stays.
java=$(sed -n 's/.*JAVA_HOME=\([^"]*\)".*/\1/p' job-store/jobs/*/job.json | head -n 1)
grep -rIlF -e "$folder" -e "$release" -e "$examples" . | xargs sed -i \
    -e "/sonde.log/!s#$folder#@FOLDER@#g" \
    -e "s#$release#@SONDE@#g" -e "s#$examples#@FOLDER@#g" -e "s#$java#@JAVA@#g"
