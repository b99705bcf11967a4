\version "2.24.0"
\header { texidoc = "A style can be made of rules: this one remembers an accidental in any octave for two more bars." }
{
  \set Staff.autoAccidentals = #`(Staff ,(make-accidental-rule 'any-octave 2)) fis'2 f'' | f'1 | gis' | r | g'' }
