\version "2.24.0"
\header { texidoc = "The first system has one indent and the others another." }
\paper {
  #(set-paper-size "a6")
  indent = 30\mm
  short-indent = 10\mm
}
{ \repeat unfold 3 { e'2 g' | c''1 \break } }
