\version "2.26.0"
\header { texidoc = "The key that is put in front lands on the named staff: there is only one." }
part = \context Staff = "top" \with { instrumentName = "Top" } { fis'1 }
{ \initialContextFrom \part \key d \major \part }
