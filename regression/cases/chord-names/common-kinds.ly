\version "2.24.0"
\header { texidoc = "The usual kinds of chord each have their name." }
\chords { c1:m c:aug c:dim c:dim7 c:m7.5- c:6 c:m6 c:9 c:m9 c:maj9 c:11 c:13 \break
  c:sus2 c:sus4.7 c:7.5+ c:7.9- c:7.9+ c:m7+ c:5 c:6.9 c:13.11+ c/e c/+bes cis:m/gis }
