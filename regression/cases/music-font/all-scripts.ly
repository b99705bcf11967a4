\version "2.24.0"
\header {
  texidoc = "The default font has each script, arrowhead, pedal sign and accordion sign of
    Emmentaler, at its size."
}
\include "specimen.ily"
\markuplist \specimen #"scripts." #"
  ufermata dfermata uhenzeshortfermata dhenzeshortfermata uhenzelongfermata dhenzelongfermata
  ushortfermata dshortfermata uveryshortfermata dveryshortfermata ulongfermata dlongfermata
  uverylongfermata dverylongfermata thumb sforzato espr staccato ustaccatissimo dstaccatissimo
  tenuto uportato dportato umarcato dmarcato open halfopen halfopenvertical stopped upbow downbow
  reverseturn turn slashturn haydnturn trill upedalheel dpedalheel upedaltoe dpedaltoe flageolet
  segno varsegno coda varcoda rcomma lcomma rvarcomma lvarcomma raltcomma laltcomma arpeggio
  trill_element arpeggio.arrow.M1 arpeggio.arrow.1 prall mordent prallprall prallmordent upprall
  upmordent prallup downprall downmordent pralldown lineprall caesura.curved caesura.straight
  tickmark snappizzicato ictus uaccentus daccentus usemicirculus dsemicirculus circulus
  usignumcongruentiae dsignumcongruentiae barline.kievan"
\markuplist \specimen #"arrowheads." #"
  open.01 open.0M1 open.11 open.1M1 close.01 close.0M1 close.11 close.1M1"
\markuplist \specimen #"pedal." #"
  * M . P d e Ped"
\markuplist \specimen #"accordion." #"
  discant dot freebass stdbass bayanbass oldEE push pull"
\markuplist \specimen #"ties." #"
  lyric.short lyric.default"
