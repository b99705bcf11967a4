\version "2.24.0"
\header {
  texidoc = "An option is set to a flag, a number or a text, and no- before its name turns it off."
}
\include "../scheme/show.ily"
#(ly:set-option 'no-point-and-click)
#(show "off" (ly:get-option 'point-and-click))
#(ly:set-option 'no-point-and-click #f)
#(show "on" (ly:get-option 'point-and-click))
#(ly:set-option 'point-and-click 'note-event)
#(show "symbol" (ly:get-option 'point-and-click))
#(ly:set-option 'point-and-click #f)
#(ly:set-option 'anti-alias-factor 1)
#(ly:set-option 'no-use-paper-size-for-page #f)
#(show "others" (ly:get-option 'point-and-click) (ly:get-option 'anti-alias-factor)
       (ly:get-option 'use-paper-size-for-page))
