\version "2.24.0"
\header {
  texidoc = "The scores read so far are a list that Scheme can read and set, the latest first."
}
{ c'1 }
\markup "text"
{ e'1 }
#(format #t "~s\n" (map ly:score? toplevel-scores))
#(set! toplevel-scores (reverse toplevel-scores))
$(make-music 'Music 'void #t)
\markuplist { "a list" "of two" }
