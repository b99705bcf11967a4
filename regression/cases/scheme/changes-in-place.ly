\version "2.24.0"
\header {
  texidoc = "Lists and strings that Scheme changes in place are engraved as changed. The phrase
gains a closing g, its copy keeps three notes, and only the first word is in capitals."
}

phrase = { c''4^"dolce" d'' e'' }
copy = \phrase
#(let* ((notes (ly:music-property phrase 'elements))
        (script (car (ly:music-property (car notes) 'articulations))))
   (append! notes (list #{ g''4 #}))
   (ly:music-set-property! script 'text (string-copy "dolce"))
   (string-upcase! (ly:music-property script 'text)))

{ \phrase \copy r4 }
