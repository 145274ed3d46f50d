"""Writes a zip from parts that are already compressed, which `zipfile` cannot do.

Compressing a large, untouched sheet again would take longer than all the rest. The size limits keep a
workbook far from needing ZIP64.
"""

import struct
import zipfile
import zlib
from collections.abc import Mapping
from dataclasses import dataclass

_COMPRESSION_LEVEL = 3  # speed matters more than the last bit of size
_VERSION = 20
_UTF8_NAME = 0x800
_FIRST_OF_JANUARY_1980 = 0x21  # as Excel writes; the same contents then give the same file
_LOCAL_HEADER = struct.Struct("<26xHH")  # ends with the lengths of the name and the extra field


@dataclass(frozen=True)
class Packed:
    data: bytes
    method: int
    checksum: int
    size: int  # unpacked


def pack(data: bytes) -> Packed:
    deflated = zlib.compress(data, _COMPRESSION_LEVEL, wbits=-zlib.MAX_WBITS)
    return Packed(deflated, zipfile.ZIP_DEFLATED, zlib.crc32(data), len(data))


def as_stored(archive: bytes, entry: zipfile.ZipInfo) -> Packed:
    start = (
        entry.header_offset
        + _LOCAL_HEADER.size
        + sum(_LOCAL_HEADER.unpack_from(archive, entry.header_offset))
    )
    return Packed(
        archive[start : start + entry.compress_size], entry.compress_type, entry.CRC, entry.file_size
    )


def write_zip(parts: Mapping[str, Packed]) -> bytes:
    body, directory = bytearray(), bytearray()
    for name, part in parts.items():
        encoded, flags = name.encode(), 0 if name.isascii() else _UTF8_NAME
        header = struct.pack("<5H", _VERSION, flags, part.method, 0, _FIRST_OF_JANUARY_1980)
        header += struct.pack("<3IH2x", part.checksum, len(part.data), part.size, len(encoded))
        directory += (
            b"PK\1\2" + struct.pack("<H", _VERSION) + header + struct.pack("<10xI", len(body)) + encoded
        )
        body += b"PK\3\4" + header + encoded + part.data
    end = b"PK\5\6" + struct.pack("<4x2H2I2x", len(parts), len(parts), len(directory), len(body))
    return b"".join((body, directory, end))
