/* Preloaded into the program. While the file FAILING exists, each sync reports an I/O error; while
   SKIPPING exists, each reports success. Neither syncs anything. The compiler is given both names. */
#define _GNU_SOURCE
#include <errno.h>
#include <sys/syscall.h>
#include <unistd.h>

static int sync_unless_faulty(long call, int file) {
  if (access(FAILING, F_OK) == 0) {
    errno = EIO;
    return -1;
  }
  return access(SKIPPING, F_OK) == 0 ? 0 : syscall(call, file);
}

int fsync(int file) { return sync_unless_faulty(SYS_fsync, file); }

int fdatasync(int file) { return sync_unless_faulty(SYS_fdatasync, file); }
