\version "2.24.0"
\header {
  texidoc = "The PDF carries the source as an attachment, and asks viewers to fit lines to their
    pixels. A header field that is set to false gives it no entry."
  title = "Air"
  pdftitle = ##f
}
#(ly:set-option 'embed-source-code #t)
#(ly:set-option 'strokeadjust #t)
{ c'1 }
