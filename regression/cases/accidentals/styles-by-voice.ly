\version "2.24.0"
\header { texidoc = "The voice styles add signs for what the other voice has altered; the cautionary ones put them in parentheses." }
music = << { fis''4 s f'' s | gis'' s fis'' fis'' } \\ { s4 f' s cis'' | s g' s c' } >>
styled = #(define-music-function (style) (symbol-list?) #{ \new Staff {
  \accidentalStyle #style \music } #})
<< \styled modern-voice \styled modern-voice-cautionary \styled neo-modern-cautionary
  \styled neo-modern-voice \styled neo-modern-voice-cautionary >>
