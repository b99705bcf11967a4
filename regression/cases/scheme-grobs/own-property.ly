\version "2.24.0"
\header {
  texidoc = "A property that the file declares can be tweaked and read: the second head is larger
  by it."
}
#(set-object-property! 'weight 'backend-type? number?)
{ \override NoteHead.font-size = #(lambda (head) (ly:grob-property head 'weight 0))
  a'2 \tweak weight #4 a' }
