\version "2.24.0"
\header {
  texidoc = "What the page shows and MusicXML cannot say is named in a warning, once for each
    kind."
}
% also write: musicxml
{
  % expect warning: a breath before the first note in MusicXML
  \breathe c''4
  % expect warning: parentheses around other things than notes in MusicXML
  \parenthesize r4
  % expect warning: the head style petrucci in MusicXML
  \tweak style #'petrucci c''4
  % expect warning: a rest among grace notes in MusicXML
  \grace { r16 d'' } c''4 |
  % expect warning: the sign signumcongruentiae in MusicXML
  c''4\signumcongruentiae
  % expect warning: \draw-circle within text in MusicXML
  c''4^\markup { ring \draw-circle #0.5 #0.1 ##f }
  % expect warning: scripts.trill within text in MusicXML
  c''4-#(make-dynamic-script (markup #:musicglyph "scripts.trill"))
  % expect warning: ClusterSpanner in MusicXML
  \makeClusters { <c'' e''>8 <d'' g''> }
}
