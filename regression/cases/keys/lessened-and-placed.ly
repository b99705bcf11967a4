\version "2.24.0"
\header {
  texidoc = "A sign that is lessened is cancelled, unless cancellations are off; signs may be set at
    other heights and in their own octaves; modes count from their tonic."
}
{
  \key fis \major s1 \key gis \major s1 \key e \major s1 \key fes \major s1 \key bes \major s1
    \break
  \set Staff.printKeyCancellation = ##f \key g \major s1 \key c \major s1 \key d \locrian s1 \key
    ees \lydian s1 \break
  \override Staff.KeySignature.sharp-positions = #'(2) \override Staff.KeySignature.flat-positions =
    #'((-5 . 5))
  \key b \major s1 \key des \major s1
  \set Staff.keyAlterations = #`(((1 . 2) . ,FLAT) ((0 . 3) . ,SHARP) (5 . ,SHARP)) c'1
}
