\version "2.24.0"
\header { texidoc = "MusicXML has one level of endings, so an inner one is named in a warning." }
% also write: musicxml
\repeat volta 2 {
  c'1
  \alternative {
    % expect warning: an ending within another in MusicXML
    { d'1 \repeat volta 2 { e'1 \alternative { { f'1 } { g'1 } } } a'1 }
    { b'1 }
  }
}
