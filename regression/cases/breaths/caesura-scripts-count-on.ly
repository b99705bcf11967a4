\version "2.24.0"
\header {
  texidoc = "Each further script of a caesura counts one more in script-priority, so one that is
    set to the first one's stands second."
}
\new Staff \with { caesuraType = #'((breath . caesura) (scripts . (flageolet open))) } {
  c''2 \caesura -\tweak script-priority #0 \stopped d''
}
