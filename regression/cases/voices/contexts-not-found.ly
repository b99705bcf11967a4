\version "2.24.0"
\header {
  texidoc = "A context that cannot be made or changed to gives a warning, and the music stays where
    it is."
}
\new Staff {
  c'4
  \change Staff = "none" d' % expect warning: cannot find context to change to
  \new Stave e' % expect warning: cannot create context: Stave
  \context Stave = "x" f' % expect warning: cannot find or create context: Stave = x
}
