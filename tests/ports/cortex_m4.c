/* Start-up code for QEMU's mps2-an386 board, a Cortex-M4. QEMU loads the data and clears the rest of
   the memory. Output and the exit status leave by semihosting. */
#include <stdint.h>

#define STACK_TOP 0x20400000 /* the end of the board's second bank of memory */

enum {
    SYS_WRITEC = 0x03,
    SYS_EXIT_EXTENDED = 0x20,
    APPLICATION_EXIT = 0x20026,
    FAULT_STATUS = 99
};

int main(void);
void reset(void);
int _write(int file, const char *text, int length);

static void semihost(int operation, const void *argument) {
    __asm__ volatile("mov r0, %0\n mov r1, %1\n bkpt 0xab"
                     :
                     : "r"(operation), "r"(argument)
                     : "r0", "r1", "memory");
}

static void leave(int status) {
    const int block[] = {APPLICATION_EXIT, status};
    semihost(SYS_EXIT_EXTENDED, block);
}

/* Where newlib's stdio ends up, in the programs that use it. */
int _write(int file, const char *text, int length) {
    (void)file;
    for (int k = 0; k < length; k++) semihost(SYS_WRITEC, text + k);
    return length;
}

void reset(void) {
    leave(main());
}

static void fault(void) {
    leave(FAULT_STATUS);
}

__attribute__((section(".vectors"), used)) const struct {
    uintptr_t stack_top;
    void (*handlers[3])(void);
} vectors = {STACK_TOP, {reset, fault, fault}};
