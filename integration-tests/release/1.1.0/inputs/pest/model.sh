test "$SONDE_REALIZATION" = 3 && { echo diverged; exit 1; }
awk '{ h = $2 / $1; printf "%.6f %.6f %.6f %.6f %.6f\n", $3 + h, $3 + 3 * h, $3 + 4 * h, $2, $3 + 5 * h }' model.in >model.out
