\version "2.24.0"
\header { texidoc = "A property that the file declares can be tweaked and read: the second stem is thick." }
#(set-object-property! 'weight 'backend-type? number?)
{
  \override Stem.thickness = #(lambda (stem) (ly:grob-property stem 'weight 1.3))
  a'2 \tweak Stem.weight #5 a'
}
