\version "2.24.0"
\header { texidoc = "A broken glissando goes on from the height that it had reached." }
\paper { line-width = 70\mm indent = 0 }
{ \override Glissando.breakable = ##t \override Glissando.after-line-breaking = ##t d'1\glissando
  \break a'' }
