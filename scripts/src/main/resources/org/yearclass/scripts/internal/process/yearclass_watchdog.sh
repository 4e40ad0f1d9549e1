# Runs a command, and ends it with all that it started once standard input closes. Only Yearclass
# holds the other end of that pipe, so it closes however Yearclass ends, even by kill -9.
folder=$1
shift
exec 3<&0
"$@" </dev/null 3<&- &
child=$!
(
  trap '' HUP TERM
  read -r _ <&3
  kill -s KILL "$child"
  cd / && rm -rf -- "$folder"
  kill -s KILL -- "-$$"
) >/dev/null 2>&1 &
wait "$child" 2>/dev/null
