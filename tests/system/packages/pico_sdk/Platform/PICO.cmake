# As in the SDK from 2.1.0 on. It sets UNIX, though the target has no operating system.
include(Platform/UnixPaths)
