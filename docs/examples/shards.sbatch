#!/bin/sh
#SBATCH --job-name=schurbench
#SBATCH --nodes=1
#SBATCH --exclusive

# Runs one shard of `bench` or `enumerate` in each task of a Slurm job array:
#
#   sbatch --array=0-3 docs/examples/shards.sbatch results/sweep bench --algorithm peel ...
#   sbatch --array=0-3 docs/examples/shards.sbatch results/types enumerate --bounds big.csv ...
#
# SCHURBENCH_JAR  the jar, built beforehand (default: cli/target/schurbench.jar)
# SHARDS          the number of shards, when the array holds only some of them
# JAVA_HOME and JAVA_OPTS choose the JVM and its options.
set -eu

fail() {
  echo "error: $1" >&2
  exit 2
}

schurbench() {
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words.
  "${JAVA_HOME:+$JAVA_HOME/bin/}java" ${JAVA_OPTS:-} -jar "$jar" "$@"
}

[ $# -ge 2 ] || fail "usage: sbatch --array=0-3 shards.sbatch FOLDER bench|enumerate OPTION..."
[ -n "${SLURM_ARRAY_TASK_ID:-}" ] || fail "submit this as a job array, as in sbatch --array=0-3"
jar=${SCHURBENCH_JAR:-cli/target/schurbench.jar}
[ -f "$jar" ] || fail "there is no $jar; run ./schurbench --version to build it, or set SCHURBENCH_JAR"
if [ -z "${SHARDS:-}" ]; then
  SHARDS=$SLURM_ARRAY_TASK_COUNT
  [ $((SLURM_ARRAY_TASK_MAX + 1)) -eq "$SHARDS" ] || fail "use --array=0-N, or set SHARDS"
fi

shard=$SLURM_ARRAY_TASK_ID/$SHARDS
target=$1/shard-$SLURM_ARRAY_TASK_ID-of-$SHARDS
mkdir -p -- "$1"
shift

case $1 in
  bench)
    schurbench "$@" --shard "$shard" --out "$target" --resume
    ;;
  enumerate)
    # Only a complete listing gets the final name.
    schurbench "$@" --shard "$shard" > "$target.partial"
    mv -- "$target.partial" "$target.out"
    ;;
  *)
    fail "only bench and enumerate have shards, not '$1'"
    ;;
esac
