# Runs a command, and ends it with all that it started once standard input closes. Only Yearclass
# holds the other end of that pipe, so it closes however Yearclass ends, even by kill -9.
folder=$1
shift
# The folder is made only once this is watching. A line says that it is ready.
read -r _ || {
  rm -rf -- "$folder"
  exit 1
}
exec 3<&0 >>"$folder/printed" 2>&1
cd "$folder/work" || exit 1
"$@" </dev/null 3<&- &
child=$!
(
  trap '' HUP TERM
  read -r _ <&3
  kill -s KILL "$child"
  cd /
  # A process that is just starting may add a file meanwhile.
  rm -rf -- "$folder" || { sleep 1; rm -rf -- "$folder"; }
  kill -s KILL -- "-$$"
) >/dev/null 2>&1 &
wait "$child" 2>/dev/null
