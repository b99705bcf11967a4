\version "2.24.0"
\header { texidoc = "The modes on E have from five sharps down to one flat." }
{
  \set Staff.printKeyCancellation = ##f
  \key e \lydian e'1 \key e \mixolydian e' \key e \dorian e' \key e \aeolian e' \key e \locrian e'
}
