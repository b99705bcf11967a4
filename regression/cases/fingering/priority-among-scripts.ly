\version "2.24.0"
\header {
  texidoc = "Each further finger on a note counts one more in script-priority, so a script of the
    first one's priority stands between them. Scripts within a chord do not count on."
}
{
  c'''2-1-2-\tweak script-priority #100 \flageolet
  <c'''\prall\turn>2\mordent\flageolet
}
