\version "2.24.0"
\header {
  texidoc = "minimumFret moves notes up the neck; open strings go too if they are restrained."
}
\new TabStaff { c'4 e' \set minimumFret = 5 c' e' \set restrainOpenStrings = ##t c' e' }
