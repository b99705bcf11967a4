import type { Unbound } from './unbound-lilypond.ts';

export const GUILE_NAMES: readonly Unbound[] = [
  {
    reason:
      'It reaches processes, users, signals or terminals, and a score must give the same pages anywhere',
    names: `system system* primitive-fork primitive-_exit execl execle execlp kill raise pipe
      waitpid sigaction signal-handlers restore-signals alarm pause sleep usleep nice uname
      environ putenv setenv unsetenv chdir chroot crypt ctermid ttyname tcgetpgrp tcsetpgrp
      getpass getlogin getaffinity setaffinity getitimer setitimer getrlimit setrlimit
      getpriority setpriority getpid getppid getpgrp setpgid getsid setsid getuid setuid
      geteuid seteuid getgid setgid getegid setegid getgr… setgr… endgrent getpw… setpw…
      endpwent passwd:… group:… utsname:… tms:… status:… set-program-arguments SIG… SA_…
      NSIG ITIMER_… PRIO_… WAIT_… WNOHANG WUNTRACED`,
  },
  {
    reason: 'It reaches the network',
    names: `accept bind connect listen select send sendto sendfile recv! recvfrom! shutdown socket
      socketpair make-socket-address getsock… setsockopt getpeername getaddrinfo
      gai-strerror gethost… sethost… endhostent getnet… setnet… endnetent getproto…
      setproto… endprotoent getserv… setserv… endservent inet-… addrinfo:… sockaddr:…
      hostent:… netent:… protoent:… servent:… AF_… AI_… EAI_… INADDR_… IP_… IPPROTO_… MSG_…
      PF_… SO_… SOCK_… SOL_SOCKET TCP_…`,
  },
  {
    reason:
      'It works on file modes, links, descriptors or temporary files; -dwrite-files lets a score write text files',
    names: `chmod chown link symlink readlink copy-file rmdir mknod utime umask tmpfile tmpnam
      mkstemp! fcntl flock fsync sync …-fdes stat:… file-encoding
      system-file-name-convention strerror AT_… FD_CLOEXEC F_… LOCK_… O_… PIPE_BUF E2BIG
      EACCES EADDRINUSE EADDRNOTAVAIL EADV EAFNOSUPPORT EAGAIN EALREADY EBADE EBADF EBADFD
      EBADMSG EBADR EBADRQC EBADSLT EBFONT EBUSY ECANCELED ECHILD ECHRNG ECOMM ECONNABORTED
      ECONNREFUSED ECONNRESET EDEADLK EDEADLOCK EDESTADDRREQ EDOM EDOTDOT EDQUOT EEXIST
      EFAULT EFBIG EHOSTDOWN EHOSTUNREACH EHWPOISON EIDRM EILSEQ EINPROGRESS EINTR EINVAL
      EIO EISCONN EISDIR EISNAM EKEYEXPIRED EKEYREJECTED EKEYREVOKED EL2HLT EL2NSYNC EL3HLT
      EL3RST ELIBACC ELIBBAD ELIBEXEC ELIBMAX ELIBSCN ELNRNG ELOOP EMEDIUMTYPE EMFILE EMLINK
      EMSGSIZE EMULTIHOP ENAMETOOLONG ENAVAIL ENETDOWN ENETRESET ENETUNREACH ENFILE ENOANO
      ENOBUFS ENOCSI ENODATA ENODEV ENOEXEC ENOKEY ENOLCK ENOLINK ENOMEDIUM ENOMEM ENOMSG
      ENONET ENOPKG ENOPROTOOPT ENOSPC ENOSR ENOSTR ENOSYS ENOTBLK ENOTCONN ENOTDIR
      ENOTEMPTY ENOTNAM ENOTRECOVERABLE ENOTSOCK ENOTSUP ENOTTY ENOTUNIQ ENXIO EOPNOTSUPP
      EOVERFLOW EOWNERDEAD EPERM EPFNOSUPPORT EPIPE EPROTO EPROTONOSUPPORT EPROTOTYPE ERANGE
      EREMCHG EREMOTE EREMOTEIO ERESTART ERFKILL EROFS ESHUTDOWN ESOCKTNOSUPPORT ESPIPE
      ESRCH ESRMNT ESTALE ESTRPIPE ETIME ETIMEDOUT ETOOMANYREFS ETXTBSY EUCLEAN EUNATCH
      EUSERS EWOULDBLOCK EXDEV EXFULL`,
  },
  {
    reason:
      'Burin keeps one locale, and its times hold no zone; strftime and the other tm: fields work',
    names: `LC_… textdomain bindtextdomain bind-textdomain-codeset ngettext strptime tzset
      tm:gmtoff tm:isdst tm:zone set-tm:…`,
  },
  {
    reason: 'It serves threads or foreign code, which a score cannot have',
    names: `async async-mark run-asyncs system-async-mark call-with-…-asyncs …-arbiter
      …thread-local… …dynamic-state… …dynamic-root with-continuation-barrier dynamic-call
      dynamic-func dynamic-link dynamic-unlink dynamic-object? dynamic-pointer load-compiled
      load-extension`,
  },
  {
    reason:
      'It needs a continuation that can be entered again; call/cc, let/ec and call-with-prompt can escape',
    names: `% abort shift shift* reset reset* default-prompt-tag suspendable-continuation?`,
  },
  {
    reason: "It serves Guile's prompt, debugger or collector",
    names: `*repl-stack* abort-hook after-…-hook before-…-hook exit-hook backtrace
      display-application display-backtrace display-error has-shown-backtrace-hint?
      batch-mode? ensure-batch-mode! repl-reader using-readline? load-user-init
      debug-options… debug-set! define-option-interface frame-… frame? stack-… stack?
      make-stack start-stack gc-… make-guardian object-address print-exception
      set-exception-printer! …weak-…hash-table? begin-deprecated include-deprecated-features
      issue-deprecation-warning`,
  },
  {
    reason: "It opens or changes Guile's reader, printer or compiler; Burin has its own",
    names: `%… $sc-dispatch allow-legacy-syntax-objects? assert-load-verbosity cond-expand-provide
      cons-source convert-assignment current-language current-reader get-print-state
      port-with-print-state print-disable print-enable print-options… print-set!
      truncated-print read-disable read-enable read-eval? read-hash-extend read-options…
      read-set! macro-binding macro-name macro-transformer macro-type macroexpand
      macroexpanded? make-syntax-transformer memoize-expression memoized-typecode
      unmemoize-expression procedure procedure-source set-procedure-minimum-arity!
      …source-propert… source-whash syntax-source string-any-c-code string-every-c-code
      string-bytes-per-char char-set:designated make-soft-port`,
  },
  {
    reason:
      "It is part of the workings of Guile's modules; define-module, use-modules, module-ref and module-define! work",
    names: `*features* module-… set-module-… nested-… local-define… local-ref… local-remove
      local-set! autoload… set-autoloaded! make-autoload-interface make-modules-in
      try-load-module try-module-autoload reload-module beautify-user-module! purify-module!
      process-use-modules define-module* call-with-deferred-observers
      call-with-module-autoload-lock default-duplicate-binding-… duplicate-handlers
      lookup-duplicates-handlers import library resolve-r6rs-interface require-extension
      use-srfis re-export-syntax version-matches? load-in-vicinity parse-path-with-ellipsis`,
  },
  {
    reason:
      "It opens the structures behind Guile's records, symbols and fluids; define-record-type, object-property and make-parameter work",
    names: `struct-… struct? make-struct… allocate-struct make-vtable vtable-… <…vtable>
      <parameter> record-type-vtable standard-vtable-fields set-struct-vtable-name!
      symbol-fref symbol-fset! symbol-pref symbol-pset! symbol-property-remove!
      object-properties set-object-properties! procedure-properties
      set-procedure-properties! make-unbound-fluid fluid-bound? fluid-ref* fluid-unset!
      parameter-converter datum->random-state random-state->datum`,
  },
  {
    reason: 'Burin has no uniform, bit or shared arrays; a vector or make-array serves',
    names: `…8vector… …16vector… …32vector… …64vector… …bitvector… …typed-array… …shared-array…
      bit-count bit-count* bit-invert! bit-position bit-set*! array-cell-ref array-cell-set!
      array-contents array-slice… array-type array-type-code transpose-array
      make-generalized-vector make-srfi-4-vector random:hollow-sphere! random:normal-vector!
      random:solid-sphere!
      ly:base64-encode`,
  },
  {
    reason:
      'It is not written, as a near relative does its work: read-line, read-string, read-delimited, get-string-n, match-let, hashx-set!, or a regular expression without flags',
    names: `read-line! read-string! read-delimited! get-string-n! match-letrec alist->hashx-table
      regexp/basic regexp/notbol regexp/noteol`,
  },
  {
    reason:
      'It has a meaning only within the form that it belongs to, or as a custom ellipsis of syntax-rules',
    names: `syntax-rules unquote unquote-splicing unsyntax unsyntax-splicing with-ellipsis`,
  },
];
