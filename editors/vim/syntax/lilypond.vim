if exists('b:current_syntax')
  finish
endif

let s:name = '\%(\a\|[^\x00-\x7f]\)\+\%([-_]\%(\a\|[^\x00-\x7f]\)\+\)*'
let s:keywords = split('accepts addlyrics alias alternative book bookpart change chordmode chords'
      \ . ' consists context default defaultchild denies description drummode drums etc figuremode'
      \ . ' figures header include layout lyricmode lyrics lyricsto markup markuplist midi name new'
      \ . ' notemode override paper remove repeat rest revert score sequential set simultaneous'
      \ . ' sourcefileline sourcefilename tempo type unset version with')

syntax cluster lilypondAll contains=lilypondComment,lilypondString,lilypondCommand,lilypondKeyword,
      \lilypondNumber,lilypondSign,lilypondType,lilypondDefinition,lilypondAtom,lilypondScheme
syntax cluster lilypondInScheme contains=lilypondList,lilypondString,lilypondSchemeComment,
      \lilypondCharacter,lilypondForm,lilypondConstant,lilypondFragment

syntax match lilypondNumber /\d\+\.*/
syntax match lilypondSign /[|~]\|\\\A/
syntax match lilypondType /\<\u\l\a*\ze\.\a\|\%(\\\%(new\|context\|change\) \)\@9<=\u\a*/
execute 'syntax match lilypondDefinition /^\s*\zs' . s:name . '\ze\s*=/'
execute 'syntax match lilypondCommand /\\' . s:name . '/'
execute 'syntax match lilypondKeyword /\\\%(' . join(s:keywords, '\|') . '\)\%([-_]\=\a\)\@!/'
syntax region lilypondString start=/"/ skip=/\\./ end=/"/
syntax match lilypondComment /%.*/ contains=@Spell
syntax region lilypondComment start=/%{/ end=/%}/ contains=@Spell

syntax match lilypondAtom /[#$][^[:space:]()"{}]\+/
syntax region lilypondScheme matchgroup=lilypondSign start=/[#$][@'`]*(/ end=/)/ contains=@lilypondInScheme
syntax region lilypondList contained start=/(/ end=/)/ contains=@lilypondInScheme
syntax region lilypondFragment contained matchgroup=lilypondSign start=/#{/ end=/#}/ contains=@lilypondAll
syntax match lilypondSchemeComment contained /;.*/
syntax match lilypondCharacter contained /#\\./
syntax match lilypondConstant contained /#[tf]\>\|'[[:alpha:]][^[:space:]()"]*/
syntax match lilypondForm contained /(\@1<=\%(define[-*[:alpha:]]*\|lambda\*\=\|let\*\=\|if\|cond\|when\|begin\)\ze\_s/

syntax sync minlines=500

highlight default link lilypondComment Comment
highlight default link lilypondSchemeComment Comment
highlight default link lilypondString String
highlight default link lilypondCharacter Character
highlight default link lilypondNumber Number
highlight default link lilypondSign Special
highlight default link lilypondType Type
highlight default link lilypondDefinition Define
highlight default link lilypondCommand Function
highlight default link lilypondKeyword Keyword
highlight default link lilypondForm Keyword
highlight default link lilypondAtom Constant
highlight default link lilypondConstant Constant

let b:current_syntax = 'lilypond'
