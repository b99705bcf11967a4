\version "2.24.0"
\header { texidoc = "Each articulation knows whether it stands inside a slur or outside it." }
marked = #(define-music-function (script) (ly:event?) #{ e''8( $script f''8 $script g''4) $script #})
{ \marked \accent \marked \marcato \marked \portato \marked \staccatissimo \marked \staccato \marked \tenuto \marked \espressivo \marked \stopped
  \marked \open \marked \flageolet \marked \thumb \marked \upbow \marked \downbow \marked \snappizzicato \marked \trill \marked \prall \marked \mordent \marked \turn \marked \fermata \marked \segno }
