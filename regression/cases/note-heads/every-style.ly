\version "2.24.0"
\header { texidoc = "Each style has heads from the breve to the quarter, and stems that meet them on either side." }
styled = #(define-music-function (style) (symbol?) #{
  \override NoteHead.style = #style g'\breve 1 2 4 e''2 4 \bar "|" #})
{
  \cadenzaOn \styled altdefault \styled baroque \styled neomensural \styled mensural \break \styled petrucci \styled harmonic \styled harmonic-black \styled harmonic-mixed \break
  \styled diamond \styled cross \styled xcircle \styled triangle \styled slash }
